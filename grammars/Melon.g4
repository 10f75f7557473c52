// Melon. The alternatives of `expression` are its precedence table, tightest first.
grammar Melon;

program : statement* EOF ;

operand : expression EOF ;

statement
    : 'let' NAME ('=' expression)? ';'                               # Declare
    | 'if' '(' expression ')' statement ('else' statement)?          # If
    | 'while' '(' expression ')' statement                           # While
    | 'for' '(' 'let' NAME 'in' expression ')' statement             # ForEach
    | 'break' ';'                                                    # Break
    | 'continue' ';'                                                 # Continue
    | 'func' NAME parameters? ('=>' | '->') block                    # DeclareFunction
    | 'return' expression? ';'                                       # Return
    | block                                                          # Nested
    | expression ('=' expression)? ';'                               # Evaluate
    ;

block : '{' statement* '}' ;

parameters : '|' (parameter ',')* (parameter | rest)? '|' ;

parameter : NAME ;

rest : '...' NAME ;

expression
    : expression '.' NAME                                            # Member
    | expression '(' (expression (',' expression)*)? ')'             # Call
    | expression '->' NAME '(' (expression (',' expression)*)? ')'   # Send
    | expression '[' expression? (':' expression?)? ']'              # Index
    | ('-' | '!' | '#' | '@' | '>' | '*' | '^') expression           # Prefix
    | expression ('%' | '/' | '*') expression                        # Binary
    | expression ('+' | '-' | '^^') expression                       # Binary
    | expression ('>>' | '<<') expression                            # Binary
    | expression ('>' | '<' | '>=' | '<=' | '@') expression          # Binary
    | expression ('==' | '!=' | '..') expression                     # Binary
    | expression '&' expression                                      # Binary
    | expression '^' expression                                      # Binary
    | expression '|' expression                                      # Binary
    | expression '&&' expression                                     # Binary
    | expression '||' expression                                     # Binary
    | expression '??' expression                                     # Binary
    | '(' expression ')'                                             # Group
    | '[' (expression (',' expression)*)? ']'                        # Array
    | '{' (entry (',' entry)* ','?)? '}'                             # Map
    | ('func' NAME?)? parameters? ('=>' | '->') block                # Function
    | '$' STRING? '$'                                                # Symbol
    | (INTEGER | REAL)                                               # Number
    | STRING                                                         # String
    | ('true' | 'false' | 'null')                                    # Constant
    | 'this'                                                         # Receiver
    | NAME                                                           # Name
    ;

entry : (NAME | STRING | '[' expression ']') '=' expression ;

NAME    : [A-Za-z_] [A-Za-z0-9_]* ;
INTEGER : [0-9]+ ;
REAL    : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT) ;
STRING  : '"' (~["\\] | '\\' .)* '"' ;

fragment EXPONENT : [eE] [+-]? [0-9]+ ;

COMMENT : (('//' | '#!') ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> channel(HIDDEN) ;

// No parser rule accepts these. They let a message name the mistake.
UNCLOSED_STRING  : '"' ;
UNCLOSED_COMMENT : '/*' ;
UNKNOWN          : . ;
