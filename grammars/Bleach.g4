// Bleach. The alternatives of `expression` are its precedence table, tightest first.
grammar Bleach;

program : statement* EOF ;

operand : expression EOF ;

statement
    : 'let' NAME ('=' expression)? ';'                               # Declare
    | 'print' expression ';'                                         # Print
    | 'if' '(' expression ')' statement
      ('elif' '(' expression ')' statement)* ('else' statement)?     # If
    | 'while' '(' expression ')' block                               # While
    | 'do' block 'while' '(' expression ')' ';'                      # DoWhile
    | 'for' '(' (statement | ';') expression? ';' expression? ')' block # For
    | 'break' ';'                                                    # Break
    | 'continue' ';'                                                 # Continue
    | 'function' NAME parameters block                               # DeclareFunction
    | 'class' NAME ('inherits' parent)? '{' method* '}'              # Class
    | 'return' expression? ';'                                       # Return
    | block                                                          # Nested
    | expression ';'                                                 # Evaluate
    ;

block : '{' statement* '}' ;

parent : NAME ;

method : 'method' NAME parameters block ;

parameters : '(' (parameter (',' parameter)*)? ')' ;

parameter : NAME ;

expression
    : expression '(' (expression (',' expression)*)? ')'             # Call
    | expression '.' NAME                                            # Member
    | ('!' | '-') expression                                         # Prefix
    | expression ('*' | '/' | '%') expression                        # Binary
    | expression ('+' | '-') expression                              # Binary
    | expression ('>' | '>=' | '<' | '<=') expression                # Binary
    | expression ('==' | '!=') expression                            # Binary
    | expression 'and' expression                                    # Binary
    | expression 'or' expression                                     # Binary
    | <assoc = right> expression '?' expression ':' expression       # Conditional
    | <assoc = right> expression '=' expression                      # Assign
    | '(' expression ')'                                             # Group
    | '[' (expression (',' expression)*)? ']'                        # Array
    | 'lambda' '->' parameters block                                 # Function
    | (INTEGER | REAL)                                               # Number
    | STRING                                                         # String
    | ('true' | 'false' | 'nil')                                     # Constant
    | 'self'                                                         # Receiver
    | 'super' '.' NAME                                               # Super
    | NAME                                                           # Name
    ;

NAME    : [A-Za-z_] [A-Za-z0-9_]* | 'std::' [A-Za-z0-9_:]* ;
INTEGER : [0-9]+ ;
REAL    : [0-9]+ '.' [0-9]+ ;
STRING  : '"' ~'"'* '"' ;

COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> channel(HIDDEN) ;

// No parser rule accepts these. They let a message name the mistake.
UNCLOSED_STRING  : '"' ;
UNCLOSED_COMMENT : '/*' ;
UNKNOWN          : . ;
