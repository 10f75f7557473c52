// The tokens of LevelsParser.g4.
lexer grammar LevelsLexer;

AND : 'and' ;         BREAK : 'break' ;   CLASS : 'class' ;   CONTINUE : 'continue' ;
DO : 'do' ;           ELIF : 'elif' ;     ELSE : 'else' ;     FALSE : 'false' ;
FOR : 'for' ;         IF : 'if' ;         LAMBDA : 'lambda' ; FUNCTION : 'function' ;
LET : 'let' ;         METHOD : 'method' ; NIL : 'nil' ;       INHERITS : 'inherits' ;
OR : 'or' ;           PRINT : 'print' ;   RETURN : 'return' ; SELF : 'self' ;
SUPER : 'super' ;     TRUE : 'true' ;     WHILE : 'while' ;

LPAREN : '(' ;  RPAREN : ')' ;  LBRACKET : '[' ;  RBRACKET : ']' ;  LBRACE : '{' ;  RBRACE : '}' ;
COMMA : ',' ;   DOT : '.' ;     QUESTION : '?' ;  COLON : ':' ;     SEMI : ';' ;    ARROW : '->' ;
PLUS : '+' ;    MINUS : '-' ;   STAR : '*' ;      SLASH : '/' ;     PERCENT : '%' ; BANG : '!' ;
EQ : '==' ;     NE : '!=' ;     LT : '<' ;        LE : '<=' ;       GT : '>' ;      GE : '>=' ;
ASSIGN : '=' ;

IDENTIFIER : [A-Za-z_] [A-Za-z0-9_]* | 'std::' [A-Za-z0-9_:]+ ;
NUMBER     : [0-9]+ ('.' [0-9]+)? ;
STRING     : '"' ~'"'* '"' ;

COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> skip ;
