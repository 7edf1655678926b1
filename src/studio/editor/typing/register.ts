export function registerTypingAids(): void {}
