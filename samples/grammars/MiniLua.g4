// A part of Lua 5.4, for docs/grammars.md. It has one mistake, on purpose: `|` is on the wrong level.
grammar MiniLua;

chunk : statement* EOF ;

statement
    : 'local'? NAME '=' exp
    | 'while' exp 'do' statement* 'end'
    ;

exp
    : <assoc = right> exp '^' exp
    | ('not' | '#' | '-' | '~') exp
    | exp ('*' | '/' | '//' | '%') exp
    | exp ('+' | '-') exp
    | <assoc = right> exp '..' exp
    | exp ('<<' | '>>') exp
    | exp '&' exp
    | exp '~' exp
    | exp ('<' | '>' | '<=' | '>=' | '~=' | '==') exp
    | exp '|' exp
    | exp 'and' exp
    | exp 'or' exp
    | '(' exp ')'
    | NAME ('[' exp ']')*
    | NUMBER
    ;

NAME    : [a-zA-Z_] [a-zA-Z_0-9]* ;
NUMBER  : [0-9]+ ('.' [0-9]+)? | '0x' [0-9a-fA-F]+ ;
SHEBANG : '#' {atStartOfFile()}? ~'\n'* -> skip ;
SPACE   : [ \t\r\n]+ -> skip ;
