// The terms of psamathe.grammar that the external tokenizers use.
export declare const terminator: number;
export declare const endOfBody: number;
export declare const SuchThat: number;
export declare const letIn: number;
export declare const lambdaDot: number;
export declare const arrowTail: number;
export declare const typedListOpen: number;
export declare const typeArgumentsOpen: number;
export declare const bareTypeArgumentsOpen: number;
export declare const spaces: number;
export declare const lineBreak: number;
export declare const multilineComment: number;
export declare const LineComment: number;
export declare const DocComment: number;
export declare const BlockComment: number;
export declare const Hex: number;
export declare const returns: number;
