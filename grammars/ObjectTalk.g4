// ObjectTalk. The alternatives of `expression` are its precedence table, tightest first.
grammar ObjectTalk;

program : statement* EOF ;

operand : expression EOF ;

statement
    : 'var' NAME ('=' expression)? ';'                               # Declare
    | 'if' expression block ('elif' expression block)* ('else' block)? # If
    | 'while' expression block                                       # While
    | 'do' block 'while' expression ';'                              # DoWhile
    | 'for' NAME 'in' expression block                               # ForEach
    | 'function' NAME parameters block                               # DeclareFunction
    | 'class' NAME ':' expression '{' statement* '}'                 # Class
    | 'try' block 'catch' parameter block                            # Catch
    | 'throw' expression ';'                                         # Throw
    | 'return' expression ';'                                        # Return
    | block                                                          # Nested
    | expression ';'                                                 # Evaluate
    ;

block : '{' statement* '}' ;

parameters : '(' (parameter (',' parameter)* ','?)? ')' ;

parameter : NAME ;

expression
    : expression '[' expression ']'                                  # Index
    | expression '(' (expression (',' expression)*)? ')'             # Call
    | expression '.' NAME                                            # Member
    | expression ('++' | '--')                                       # Postfix
    | ('-' | '+' | '!' | '~' | '++' | '--') expression               # Prefix
    | expression ('*' | '/' | '**' | '%') expression                 # Binary
    | expression ('+' | '-') expression                              # Binary
    | expression ('<<' | '>>') expression                            # Binary
    | expression ('<' | '<=' | '>' | '>=' | 'in' | 'not' 'in') expression # Binary
    | expression ('==' | '!=') expression                            # Binary
    | expression '&' expression                                      # Binary
    | expression '^' expression                                      # Binary
    | expression '|' expression                                      # Binary
    | expression '&&' expression                                     # Binary
    | expression '||' expression                                     # Binary
    | <assoc = right> expression '?' expression ':' expression       # Conditional
    | <assoc = right> expression
      ('=' | '*=' | '/=' | '%=' | '+=' | '-=' | '<<=' | '>>=' | '&=' | '|=' | '^=') expression # Assign
    | '(' expression ')'                                             # Group
    | '[' (expression (',' expression)*)? ']'                        # Array
    | '{' (entry ','?)* '}'                                          # Map
    | 'function' parameters block                                    # Function
    | 'super' '.' NAME                                               # Super
    | (INTEGER | REAL)                                               # Number
    | STRING                                                         # String
    | NAME                                                           # Name
    ;

entry : STRING ':' expression ;

NAME    : [A-Za-z_] [A-Za-z0-9_]* ;
INTEGER : '0' [bB] [01]+ | '0' [oO] [0-7]+ | '0' [xX] [0-9a-fA-F]+ | '0' [0-7]+ | DECIMAL ;
REAL    : DECIMAL '.' [0-9]+ ([eE] [+-]? [0-9]*)? ;
STRING  : '"' (~["\\] | '\\' .)* '"' ;

// A 0 and an octal digit always open an octal number.
fragment DECIMAL : '0' | ('0' [89] | [1-9]) [0-9]* ;

// A block comment may run unclosed to the end of the file.
COMMENT : (('#' | '//') ~'\n'* | '/*' (~'*' | '*'+ ~[*/])* ('*'+ '/'?)?) -> channel(HIDDEN) ;
SPACE   : [ \t\r\n\f\u000B]+ -> channel(HIDDEN) ;

// No parser rule accepts these. They let a message name the mistake.
UNCLOSED_STRING : '"' ;
UNKNOWN         : . ;
