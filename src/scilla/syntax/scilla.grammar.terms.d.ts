export declare const Comment: number;
