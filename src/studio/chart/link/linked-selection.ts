export function useLinkedSelection(): void {}
