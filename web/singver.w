% The book.  It only includes the parts, whose chapters are each tangled alone.
\input macros
\frontmatter
@i formats.w
@i types.w

@i introduction.w
@i notation.w
@i paper/part.w
@i surface/part.w
@i singular/part.w
@i helmholtz/part.w
@i verdict/part.w
@i benchmark/part.w
@i linalg/part.w
@i bibliography.w

@** Index. Numbers refer to sections, and are underlined where an identifier is defined. Concepts
are in roman type.
