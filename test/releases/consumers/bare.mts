import { convert } from 'radix-gmp';

export const text: string = convert('ff', 16, 2);
