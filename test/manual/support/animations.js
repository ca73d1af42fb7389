export function stubAnimations() {}
