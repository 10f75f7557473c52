// Emojicode. The alternatives of `expression` are its precedence table, tightest first.
// Nothing separates statements or arguments: every repetition is greedy. U+FE0F is white space, so no literal has it.
grammar Emojicode;

program : (definition | statement)* EOF ;

operand : expression EOF ;

definition
    : DOCUMENTATION? '🏁' result? block                              # Start
    | DOCUMENTATION? '🌍'? '🔏'? ('🐇' emoji emoji? | ('🕊' | '🔘') emoji)
      '🍇' member* '🍉'                                              # Class
    | DOCUMENTATION? '🌍'? '🐊' emoji '🍇' requirement* '🍉'         # Protocol
    ;

member
    : '🖍' '🆕' NAME type ('⬅' expression)?                          # Field
    | '🐊' type                                                      # Conformance
    | DOCUMENTATION? '🆕' '▶' emoji                                  # Enumerator
    | DOCUMENTATION? '🥯'? '🔑'? ESCAPING? ('🔓' | '🔐' | '🔒')?
      '🆕' ('▶' emoji)? signature failure? block                     # Initializer
    | DOCUMENTATION? '🥯'? '⚠'? '🔏'? '✒'? '🐇'? '🖍'? ESCAPING? ('🔓' | '🔐' | '🔒')?
      (('❗' | '❓' | '➡') emoji | definable) signature result? failure? block # Method
    ;

// Only its parameter tells a method that is assigned to from the result of the method before.
requirement
    : DOCUMENTATION? '⚠'? (('❗' | '❓') emoji | definable | '➡' emoji ESCAPING? parameter) signature result?
    ;

statement
    : '🖍' '🆕' NAME type                                            # DeclareTyped
    | NAME '⬅' (definable | '😜' | '🤝' | '👐') expression           # Update
    | '↪' condition SPEED? block
      (ELSE_IF condition SPEED? block)* (ELSE block)?                # If
    | '🔁' condition block                                           # While
    | '🔂' NAME expression block                                     # ForEach
    | '↩' ('↩' | expression)                                         # Return
    | '🚨' expression                                                # Raise
    | '🆗' NAME? expression block ELSE NAME block                    # Try
    | expression ('➡' (('🖍' '🆕'?)? NAME | emoji expression* '❗'))? # Store
    ;

block : '🍇' statement* '🍉' ;

condition : expression ('➡' NAME)? ;

// The parameters of a method, and those of a closure.
signature : ('🍼'? ESCAPING? parameter)* ;

parameters : parameter* ;

parameter : NAME type ;

result : '➡' type ;

failure : '🚧' type ;

expression
    : unary                                                          # Transparent
    | expression ('🚮' | '➗' | '✖') expression                      # Binary
    | expression ('➖' | '➕') expression                            # Binary
    | expression ('👈' | '👉') expression                            # Binary
    | expression ('◀' | '▶' | LESS_EQUAL | GREATER_EQUAL) expression # Binary
    | expression ('🙌' | '😜') expression                            # Binary
    | expression '⭕' expression                                     # Binary
    | expression '❌' expression                                     # Binary
    | expression '💢' expression                                     # Binary
    | expression '🤝' expression                                     # Binary
    | expression '👐' expression                                     # Binary
    ;

// Level 1 is a rule of its own, because 🔲, ⁉ and ⬛ take an operand of this level and then go on.
unary
    : ('🔺' | '🍺') unary                                            # Prefix
    | '🔲' unary typeOperand                                         # Cast
    | '⁉' unary expression* ('❗' | '❓')                            # Call
    | emoji typeArguments? expression* ('❗' | '❓')                 # Message
    | '🆕' typeOperand ('▶' emoji)? expression* ('❗' | '❓')        # New
    | '⤴' ('🆕' | emoji | definable) expression* ('❗' | '❓')       # SuperMessage
    | ('🐇' | '🕊' | '🔘') type                                      # TypeValue
    | '🤜' expression '🤛'                                           # Group
    | '🍿' ('➡' | (expression ('➡' expression)?)*) '🍆'              # Collection
    | '🍇' ESCAPING? parameters result? failure? statement* '🍉'     # Closure
    | STRING_HEAD expression (STRING_MIDDLE expression)* STRING_TAIL # Interpolation
    | (INTEGER | REAL)                                               # Number
    | STRING                                                         # String
    | ('👍' | '👎' | NO_VALUE)                                       # Constant
    | '👇'                                                           # Receiver
    | NAME                                                           # Name
    ;

typeOperand : '⬛' unary | '👇' | type ;

type
    : '🍬' type                                                      # OptionalType
    | ('🐇' | '🕊' | '🔘') type                                      # MetaType
    | '🍇' type* (result failure?)? '🍉'                             # CallableType
    | (EMOJI_NAME | '🚧' | '🔂' | '🏁' | '✒' | '🔑' | '🌍' | '🔏' | '🥯' | '⚠' | '🔓' | '🔐' | '🔒')
      ('🐚' type* '🍆')?                                             # NamedType
    ;

typeArguments : '🐚' type* '🍆' ;

definable
    : '🚮' | '➗' | '✖' | '➖' | '➕' | '👈' | '👉' | '◀' | '▶' | LESS_EQUAL | GREATER_EQUAL | '🙌' | '⭕' | '❌' | '💢'
    ;

// These emoji have a meaning of their own in one position only, and are names anywhere else.
emoji : EMOJI_NAME | '🍬' | '⬛' | '🏁' | '🍼' | '🚧' | '✒' | '🔑' | '🌍' | '🔏' | '🥯' | '⚠' | '🔓' | '🔐' | '🔒' ;

LESS_EQUAL    : '◀' BLANK* '🙌' ;
GREATER_EQUAL : '▶' BLANK* '🙌' ;
NO_VALUE      : '🤷' SKIN_TONE? NAME_TAIL* LOOSE_JOINER* ;
ELSE_IF       : '🙅' SKIN_TONE? NAME_TAIL* '\uFE0F'* '↪' ;
ELSE          : '🙅' SKIN_TONE? NAME_TAIL* LOOSE_JOINER* ;
ESCAPING      : '🎍' '\uFE0F'* '🥡' ;
SPEED         : '🎍' '\uFE0F'* ('🐌' | '🏎') ;
UNSUPPORTED   : '☣' | '📣' | '🔟' | '🎍' EMOJI? ;

INTEGER : WHOLE | HEXADECIMAL ;
REAL    : (WHOLE | [+-] ','* | HEXADECIMAL) '.' [0-9]+ ;

fragment WHOLE       : ([+-] ','*)? [0-9] [0-9,]* ;
fragment HEXADECIMAL : '0' ','* [xX] ','* [0-9a-fA-F] [0-9a-fA-F,]* ;

STRING        : '🔤' TEXT '🔤' ;
STRING_HEAD   : '🔤' TEXT '🧲' ;
STRING_MIDDLE : '🧲' TEXT '🧲' ;
STRING_TAIL   : '🧲' TEXT '🔤' ;

fragment TEXT : (~[\u{1F524}\u{1F9F2}\u274C] | '❌' .)* ;

DOCUMENTATION : '📗' .*? '📗' ;

COMMENT
    : ('💭🔜' .*? '🔚💭' | '📘' .*? '📘' | '💭' (~[\u{1F51C}\n\u2028\u2029] ~[\n\u2028\u2029]*)?) -> channel(HIDDEN)
    ;

SPACE : BLANK+ -> channel(HIDDEN) ;

// No parser rule accepts these. They let a message name the mistake.
UNCLOSED_STRING  : '🔤' | '🧲' ;
UNCLOSED_COMMENT : '💭🔜' | '📗' | '📘' ;
MALFORMED_NUMBER : [+-] | '0' [xX] | (WHOLE | HEXADECIMAL) '.' ;

// The name of a type or method. A reserved emoji cannot start one, but may follow a joiner.
EMOJI_NAME : (FREE_BASE '\uFE0F'* SKIN_TONE | FREE_BASE | FREE_EMOJI | FLAG_LETTER FLAG_LETTER) NAME_TAIL* ;

// A variable: a run of characters that are neither blank nor emoji.
NAME : LETTER ([\u200D\uFE0E]* (LETTER | [0-9+\-]))* ;

UNKNOWN : . ;

fragment LOOSE_JOINER : '\uFE0F'* ('\u200D' | '🔸') ;

fragment NAME_TAIL : LOOSE_JOINER [\u200D\uFE0F]* (FREE_BASE '\uFE0F'* SKIN_TONE | EMOJI) ;

fragment BLANK : [\u0009-\u000D\u0020\u0085\u00A0\u1680\u2000-\u200A\u200D\u2028-\u2029\u202F\u205F\u3000\uFE0E-\uFE0F] ;

fragment EMOJI : RESERVED | FREE_BASE | FREE_EMOJI | FLAG_LETTER ;

fragment SKIN_TONE : [\u{1F3FB}-\u{1F3FF}] ;

fragment FLAG_LETTER : [\u{1F1E6}-\u{1F1FF}] ;

// The sets below follow Unicode 11, as the language does. An emoji added since then is a LETTER.
fragment RESERVED
    : [\u2049\u21A9-\u21AA\u25B6\u25C0\u2623\u2716\u274C\u2753\u2757\u2795-\u2797\u27A1\u2934\u2B05\u2B55]
    | [\u{1F195}\u{1F197}\u{1F347}\u{1F349}\u{1F37F}\u{1F38D}\u{1F407}\u{1F40A}\u{1F41A}\u{1F447}-\u{1F449}]
    | [\u{1F44D}-\u{1F44E}\u{1F450}\u{1F4A2}\u{1F4AD}\u{1F4D7}-\u{1F4D8}\u{1F4E3}\u{1F501}-\u{1F502}\u{1F518}]
    | [\u{1F51F}\u{1F524}\u{1F54A}\u{1F58D}\u{1F61C}\u{1F64C}\u{1F6A8}\u{1F6AE}\u{1F91B}-\u{1F91D}]
    ;

// Emoji that take a skin tone.
fragment FREE_BASE
    : [\u261D\u26F9\u270A-\u270D\u{1F385}\u{1F3C2}-\u{1F3C4}\u{1F3C7}\u{1F3CA}-\u{1F3CC}\u{1F442}-\u{1F443}]
    | [\u{1F446}\u{1F44A}-\u{1F44C}\u{1F44F}\u{1F466}-\u{1F469}\u{1F46E}\u{1F470}-\u{1F478}\u{1F47C}]
    | [\u{1F481}-\u{1F483}\u{1F485}-\u{1F487}\u{1F4AA}\u{1F574}-\u{1F575}\u{1F57A}\u{1F590}\u{1F595}-\u{1F596}]
    | [\u{1F645}-\u{1F647}\u{1F64B}\u{1F64D}-\u{1F64F}\u{1F6A3}\u{1F6B4}-\u{1F6B6}\u{1F6C0}\u{1F6CC}]
    | [\u{1F918}-\u{1F91A}\u{1F91E}-\u{1F91F}\u{1F926}\u{1F930}-\u{1F939}\u{1F93D}-\u{1F93E}\u{1F9B5}-\u{1F9B6}]
    | [\u{1F9B8}-\u{1F9B9}\u{1F9D1}-\u{1F9DD}]
    ;

fragment FREE_EMOJI
    : [\u00A9\u00AE\u203C\u2122\u2139\u2194-\u2199\u231A-\u231B\u2328\u23CF\u23E9-\u23F3\u23F8-\u23FA\u24C2]
    | [\u25AA-\u25AB\u25FB-\u25FE\u2600-\u2604\u260E\u2611\u2614-\u2615\u2618\u2620\u2622\u2626\u262A]
    | [\u262E-\u262F\u2638-\u263A\u2640\u2642\u2648-\u2653\u265F-\u2660\u2663\u2665-\u2666\u2668\u267B]
    | [\u267E-\u267F\u2692-\u2697\u2699\u269B-\u269C\u26A0-\u26A1\u26AA-\u26AB\u26B0-\u26B1\u26BD-\u26BE]
    | [\u26C4-\u26C5\u26C8\u26CE-\u26CF\u26D1\u26D3-\u26D4\u26E9-\u26EA\u26F0-\u26F5\u26F7-\u26F8\u26FA\u26FD]
    | [\u2702\u2705\u2708-\u2709\u270F\u2712\u2714\u271D\u2721\u2728\u2733-\u2734\u2744\u2747\u274E]
    | [\u2754-\u2755\u2763-\u2764\u27B0\u27BF\u2935\u2B06-\u2B07\u2B1B-\u2B1C\u2B50\u3030\u303D\u3297\u3299]
    | [\u{1F004}\u{1F0CF}\u{1F170}-\u{1F171}\u{1F17E}-\u{1F17F}\u{1F18E}\u{1F191}-\u{1F194}\u{1F196}]
    | [\u{1F198}-\u{1F19A}\u{1F201}-\u{1F202}\u{1F21A}\u{1F22F}\u{1F232}-\u{1F23A}\u{1F250}-\u{1F251}]
    | [\u{1F300}-\u{1F321}\u{1F324}-\u{1F346}\u{1F348}\u{1F34A}-\u{1F37E}\u{1F380}-\u{1F384}\u{1F386}-\u{1F38C}]
    | [\u{1F38E}-\u{1F393}\u{1F396}-\u{1F397}\u{1F399}-\u{1F39B}\u{1F39E}-\u{1F3C1}\u{1F3C5}-\u{1F3C6}]
    | [\u{1F3C8}-\u{1F3C9}\u{1F3CD}-\u{1F3F0}\u{1F3F3}-\u{1F3F5}\u{1F3F7}-\u{1F406}\u{1F408}-\u{1F409}]
    | [\u{1F40B}-\u{1F419}\u{1F41B}-\u{1F441}\u{1F444}-\u{1F445}\u{1F451}-\u{1F465}\u{1F46A}-\u{1F46D}\u{1F46F}]
    | [\u{1F479}-\u{1F47B}\u{1F47D}-\u{1F480}\u{1F484}\u{1F488}-\u{1F4A1}\u{1F4A3}-\u{1F4A9}\u{1F4AB}-\u{1F4AC}]
    | [\u{1F4AE}-\u{1F4D6}\u{1F4D9}-\u{1F4E2}\u{1F4E4}-\u{1F4FD}\u{1F4FF}-\u{1F500}\u{1F503}-\u{1F517}]
    | [\u{1F519}-\u{1F51E}\u{1F520}-\u{1F523}\u{1F525}-\u{1F53D}\u{1F549}\u{1F54B}-\u{1F54E}\u{1F550}-\u{1F567}]
    | [\u{1F56F}-\u{1F570}\u{1F573}\u{1F576}-\u{1F579}\u{1F587}\u{1F58A}-\u{1F58C}\u{1F5A4}-\u{1F5A5}\u{1F5A8}]
    | [\u{1F5B1}-\u{1F5B2}\u{1F5BC}\u{1F5C2}-\u{1F5C4}\u{1F5D1}-\u{1F5D3}\u{1F5DC}-\u{1F5DE}\u{1F5E1}\u{1F5E3}]
    | [\u{1F5E8}\u{1F5EF}\u{1F5F3}\u{1F5FA}-\u{1F61B}\u{1F61D}-\u{1F644}\u{1F648}-\u{1F64A}\u{1F680}-\u{1F6A2}]
    | [\u{1F6A4}-\u{1F6A7}\u{1F6A9}-\u{1F6AD}\u{1F6AF}-\u{1F6B3}\u{1F6B7}-\u{1F6BF}\u{1F6C1}-\u{1F6C5}\u{1F6CB}]
    | [\u{1F6CD}-\u{1F6D2}\u{1F6E0}-\u{1F6E5}\u{1F6E9}\u{1F6EB}-\u{1F6EC}\u{1F6F0}\u{1F6F3}-\u{1F6F9}]
    | [\u{1F910}-\u{1F917}\u{1F920}-\u{1F925}\u{1F927}-\u{1F92F}\u{1F93A}\u{1F93C}\u{1F940}-\u{1F945}]
    | [\u{1F947}-\u{1F970}\u{1F973}-\u{1F976}\u{1F97A}\u{1F97C}-\u{1F9A2}\u{1F9B0}-\u{1F9B4}\u{1F9B7}]
    | [\u{1F9C0}-\u{1F9C2}\u{1F9D0}\u{1F9DE}-\u{1F9FF}]
    ;

fragment LETTER
    : [\u0000-\u0008\u000E-\u001F\u0021-\u002A\u002C\u002E-\u002F\u003A-\u0084\u0086-\u009F\u00A1-\u00A8]
    | [\u00AA-\u00AD\u00AF-\u167F\u1681-\u1FFF\u200B-\u200C\u200E-\u2027\u202A-\u202E\u2030-\u203B\u203D-\u2048]
    | [\u204A-\u205E\u2060-\u2121\u2123-\u2138\u213A-\u2193\u219A-\u21A8\u21AB-\u2319\u231C-\u2327\u2329-\u23CE]
    | [\u23D0-\u23E8\u23F4-\u23F7\u23FB-\u24C1\u24C3-\u25A9\u25AC-\u25B5\u25B7-\u25BF\u25C1-\u25FA\u25FF]
    | [\u2605-\u260D\u260F-\u2610\u2612-\u2613\u2616-\u2617\u2619-\u261C\u261E-\u261F\u2621\u2624-\u2625]
    | [\u2627-\u2629\u262B-\u262D\u2630-\u2637\u263B-\u263F\u2641\u2643-\u2647\u2654-\u265E\u2661-\u2662\u2664]
    | [\u2667\u2669-\u267A\u267C-\u267D\u2680-\u2691\u2698\u269A\u269D-\u269F\u26A2-\u26A9\u26AC-\u26AF]
    | [\u26B2-\u26BC\u26BF-\u26C3\u26C6-\u26C7\u26C9-\u26CD\u26D0\u26D2\u26D5-\u26E8\u26EB-\u26EF\u26F6]
    | [\u26FB-\u26FC\u26FE-\u2701\u2703-\u2704\u2706-\u2707\u270E\u2710-\u2711\u2713\u2715\u2717-\u271C]
    | [\u271E-\u2720\u2722-\u2727\u2729-\u2732\u2735-\u2743\u2745-\u2746\u2748-\u274B\u274D\u274F-\u2752\u2756]
    | [\u2758-\u2762\u2765-\u2794\u2798-\u27A0\u27A2-\u27AF\u27B1-\u27BE\u27C0-\u2933\u2936-\u2B04\u2B08-\u2B1A]
    | [\u2B1D-\u2B4F\u2B51-\u2B54\u2B56-\u2FFF\u3001-\u302F\u3031-\u303C\u303E-\u3296\u3298\u329A-\uD7FF]
    | [\uE000-\uFE0D\uFE10-\u{1F003}\u{1F005}-\u{1F0CE}\u{1F0D0}-\u{1F16F}\u{1F172}-\u{1F17D}]
    | [\u{1F180}-\u{1F18D}\u{1F18F}-\u{1F190}\u{1F19B}-\u{1F1E5}\u{1F200}\u{1F203}-\u{1F219}\u{1F21B}-\u{1F22E}]
    | [\u{1F230}-\u{1F231}\u{1F23B}-\u{1F24F}\u{1F252}-\u{1F2FF}\u{1F322}-\u{1F323}\u{1F394}-\u{1F395}\u{1F398}]
    | [\u{1F39C}-\u{1F39D}\u{1F3F1}-\u{1F3F2}\u{1F3F6}\u{1F4FE}\u{1F53E}-\u{1F548}\u{1F54F}\u{1F568}-\u{1F56E}]
    | [\u{1F571}-\u{1F572}\u{1F57B}-\u{1F586}\u{1F588}-\u{1F589}\u{1F58E}-\u{1F58F}\u{1F591}-\u{1F594}]
    | [\u{1F597}-\u{1F5A3}\u{1F5A6}-\u{1F5A7}\u{1F5A9}-\u{1F5B0}\u{1F5B3}-\u{1F5BB}\u{1F5BD}-\u{1F5C1}]
    | [\u{1F5C5}-\u{1F5D0}\u{1F5D4}-\u{1F5DB}\u{1F5DF}-\u{1F5E0}\u{1F5E2}\u{1F5E4}-\u{1F5E7}\u{1F5E9}-\u{1F5EE}]
    | [\u{1F5F0}-\u{1F5F2}\u{1F5F4}-\u{1F5F9}\u{1F650}-\u{1F67F}\u{1F6C6}-\u{1F6CA}\u{1F6D3}-\u{1F6DF}]
    | [\u{1F6E6}-\u{1F6E8}\u{1F6EA}\u{1F6ED}-\u{1F6EF}\u{1F6F1}-\u{1F6F2}\u{1F6FA}-\u{1F90F}\u{1F93B}\u{1F93F}]
    | [\u{1F946}\u{1F971}-\u{1F972}\u{1F977}-\u{1F979}\u{1F97B}\u{1F9A3}-\u{1F9AF}\u{1F9BA}-\u{1F9BF}]
    | [\u{1F9C3}-\u{1F9CF}\u{1FA00}-\u{10FFFF}]
    ;
