// Bleach, with one left-recursive rule for expressions.
grammar OneRule;

file : stmt* EOF ;

stmt
    : simple
    | 'print' expr ';'
    | 'if' test stmt ('elif' test stmt)* ('else' stmt)?
    | 'while' test body
    | 'do' body 'while' test ';'
    | 'for' '(' (simple | ';') expr? ';' expr? ')' body
    | ('break' | 'continue' | 'return' expr?) ';'
    | 'function' ID signature body
    | 'class' ID ('inherits' ID)? '{' ('method' ID signature body)* '}'
    | body
    ;

simple    : ('let' ID ('=' expr)? | expr) ';' ;
test      : '(' expr ')' ;
body      : '{' stmt* '}' ;
signature : '(' (ID (',' ID)*)? ')' ;
exprs     : expr (',' expr)* ;

expr
    : expr ('(' exprs? ')' | '.' ID)
    | ('!' | '-') expr
    | expr ('*' | '/' | '%') expr
    | expr ('+' | '-') expr
    | expr ('<' | '<=' | '>' | '>=') expr
    | expr ('==' | '!=') expr
    | expr 'and' expr
    | expr 'or' expr
    | <assoc = right> expr '?' expr ':' expr
    | <assoc = right> expr '=' expr
    | '(' expr ')'
    | '[' exprs? ']'
    | 'lambda' '->' signature body
    | 'super' '.' ID
    | ('true' | 'false' | 'nil' | 'self' | NUM | STR | ID)
    ;

ID  : [A-Za-z_] [A-Za-z0-9_]* | 'std::' [A-Za-z0-9_:]+ ;
NUM : [0-9]+ ('.' [0-9]+)? ;
STR : '"' ~'"'* '"' ;
GAP : ([ \t\r\n]+ | '//' ~'\n'* | '/*' .*? '*/') -> skip ;
