% Every web begins by including this file.
\input macros
@s HintType int
