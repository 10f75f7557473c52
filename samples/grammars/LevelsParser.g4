// Bleach, with one rule for each level.
parser grammar LevelsParser;

options { tokenVocab = LevelsLexer; }

program : statement* EOF ;

statement
    : variable
    | expression ';'
    | 'print' expression ';'
    | choice
    | 'while' condition block
    | 'do' block 'while' condition ';'
    | 'for' '(' (variable | expression? ';') expression? ';' expression? ')' block
    | ('break' | 'continue') ';'
    | 'return' expression? ';'
    | 'function' function
    | 'class' IDENTIFIER ('inherits' IDENTIFIER)? '{' ('method' function)* '}'
    | block
    ;

variable   : 'let' IDENTIFIER ('=' expression)? ';' ;
choice     : 'if' condition statement ('elif' condition statement)* ('else' statement)? ;
condition  : '(' expression ')' ;
block      : '{' statement* '}' ;
function   : IDENTIFIER parameters block ;
parameters : '(' (IDENTIFIER (',' IDENTIFIER)*)? ')' ;
arguments  : expression (',' expression)* ;

expression  : (call '.')? IDENTIFIER '=' expression | ternary ;
ternary     : disjunction ('?' expression ':' ternary)? ;
disjunction : conjunction ('or' conjunction)* ;
conjunction : equality ('and' equality)* ;
equality    : comparison (('==' | '!=') comparison)* ;
comparison  : sum (('<' | '<=' | '>' | '>=') sum)* ;
sum         : product (('+' | '-') product)* ;
product     : unary (('*' | '/' | '%') unary)* ;
unary       : ('!' | '-')* call ;
call        : primary suffix* ;
suffix      : '(' arguments? ')' | '.' IDENTIFIER ;

primary
    : '(' expression ')'
    | '[' arguments? ']'
    | 'lambda' '->' parameters block
    | 'super' '.' IDENTIFIER
    | ('true' | 'false' | 'nil' | 'self' | NUMBER | STRING | IDENTIFIER)
    ;
