export const ProjectDetails: (props: { readonly slot: number }) => null = () => null;
