"""Makes seeded patterns, and subjects that they have a fair chance to match."""

import random
from typing import NamedTuple

FACE = "\U0001f600"
PLAIN = "aaabbbcABk1 -_"
NEWLINES = ["\n", "\r", "\r\n", "\v", "\f", "\x85", "\t", "\0"]
LATIN1 = ["\xe9", "\xc9", "\xa0", "\xff", "\xb5"]
WIDE = ["\u0416", "\u0436", "\u212a", "\u017f", "\u2028", "\u2029", "\u3000", "\ufeff", "\u2003", "\ufffd"]
SURROGATES = [FACE, FACE, "\U00010400", "\ud83d", "\ude00"]
PUNCTUATION = list(".,:;=<>!]}{#&'/")

TYPES = r". . . \d \D \w \w \W \s \s \S \h \H \v \V \R".split()
ANCHORS = r"^ ^ $ $ \b \b \B \A \Z \z \G \K".split()
ESCAPES = r"""\n \r \t \f \e \a \0 \00 \012 \101 \18 \81 \400 \x \x6 \x61 \xe9 \x{61} \x{416} \x{1f600} \x{d83d} \x{}
    \x{6g} \x{110000} \cA \cj \c \c; \. \- \\ \/ \] \^ \_ \i \y \C \o \k \g \E \Qa.\E \Q]-\E \Q\E \Q \u0061 \p{L} \pL
    \X \N \L""".split()
POSIX = "alpha lower upper alnum ascii blank cntrl digit graph print punct space word xdigit wrong".split()
QUANTIFIERS = "* * * + + + ? ? ? {2} {0} {1} {1,} {2,} {0,1} {1,2} {0,3} {2,1} {,2} {1 {70000}".split()
NAMES = ["n", "n", "m", "no", "1a", "2", "", "R", "n" * 32, "n" * 33, "a-b", "index"]
OPENINGS = "( ( ( ( ( ( (?: (?: (?: (?> (?| (?= (?! (?<= (?<!".split()
NAMED_OPENINGS = ["(?P<%s>", "(?P<%s>", "(?<%s>", "(?'%s'"]
REFERENCES = r"\1 \1 \1 \1 \2 \2 \3 \10 \g1 \g{1} \g{-1} \g-1 \g0 \g<1>".split()
NAMED_REFERENCES = r"(?P=%s) \k<%s> \k{%s} \k'%s' \g{%s} (?&%s) (?P>%s)".split()
CALLS = "(?1) (?1) (?2) (?R) (?0) (?-1) (?+1)".split()
CONDITIONS = "1 1 1 2 0 -1 +1 n <n> 'n' R R1 R&n DEFINE ?=a ?!a ?<=a ?<!b ?!".split()
OPTIONS = "i i -i s m x -x U J X is i-s n ^ xx".split()
VERBS = "(*ACCEPT) (*COMMIT) (*F) (*FAIL) (*PRUNE) (*SKIP) (*THEN) (*MARK:a) (?!) (?C) (?C1) (?#a) (?#".split()
STARTS = "(*CR) (*LF) (*CRLF) (*ANY) (*ANYCRLF) (*UTF8) (*BSR_ANYCRLF)".split()
FORMS = ["-", "", "[$&]", "$1", "$2$1", "$`|$'", "$$", "$01$10$0", "$", "\xe9\0x", "\ud83d"]


class Case(NamedTuple):
    pattern: str
    flags: str
    subject: str
    replacement: str
    last_index: int


class Maker:
    """An everyday pattern keeps to what ECMAScript has too, and named groups, lookbehind and the flags s and x."""

    def __init__(self, seed: int, is_everyday: bool) -> None:
        self.random = random.Random(seed)
        self.is_everyday = is_everyday
        self.alphabet: list[str] = []

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def rarely(self, share: float) -> bool:
        return not self.is_everyday and self.chance(share)

    def pick(self, choices: list[str], everyday: int | None = None) -> str:
        return self.random.choice(choices[:everyday] if self.is_everyday else choices)

    def case(self) -> Case:
        self.alphabet = self.random.sample(PLAIN, 4)
        for others in (NEWLINES, LATIN1, WIDE, SURROGATES, PUNCTUATION):
            self.alphabet += self.random.sample(others, 2) if self.chance(0.2) else []
        pattern = (self.pick(STARTS) if self.rarely(0.02) else "") + self.branches(self.random.randrange(4))
        if self.rarely(0.1):
            place = self.random.randint(0, len(pattern))
            pattern = pattern[:place] + self.pick(["", *"()[]{}*+?|\\^-"]) + pattern[place + self.random.randrange(2):]
        flags = "".join(flag for flag, share in zip("gimsx", (0.5, 0.25, 0.2, 0.2, 0.1)) if self.chance(share))
        subject = "".join(self.random.choices(self.alphabet, k=self.random.randrange(10)))
        return Case(pattern, flags, subject, self.pick(FORMS), self.random.choice([0, 0, 0, 0, 1, 2, 5, -1]))

    def branches(self, depth: int) -> str:
        return "|".join(self.sequence(depth) for _ in range(self.random.choice([1, 1, 1, 2, 2, 3])))

    def sequence(self, depth: int) -> str:
        return "".join(self.term(depth) for _ in range(self.random.choice([0, 1, 1, 1, 1, 2, 2, 2, 3])))

    def term(self, depth: int) -> str:
        if self.chance(0.08):
            return self.pick(ANCHORS, everyday=7)
        if self.rarely(0.05):
            return self.pick([self.pick(VERBS), f"(?{self.pick(OPTIONS)})", " ", "#a\n"])
        atom = self.group(depth - 1) if depth > 0 and self.chance(0.4) else self.atom()
        if self.chance(0.65):
            return atom
        return atom + self.pick(QUANTIFIERS, everyday=17) + self.pick(["", "", "", "", "?", "+"], everyday=5)

    def group(self, depth: int) -> str:
        if self.chance(0.1):
            opening = self.pick(NAMED_OPENINGS, everyday=2) % self.pick(NAMES, everyday=4)
        elif self.rarely(0.15):
            opening = self.pick([f"(?({self.pick(CONDITIONS)})", f"(?{self.pick(OPTIONS)}:"])
        else:
            opening = self.pick([o for o in OPENINGS if not self.is_everyday or o not in ("(?>", "(?|")])
        return opening + self.branches(depth) + ")"

    def atom(self) -> str:
        if self.chance(0.2):
            return self.pick(TYPES, everyday=11)
        if self.chance(0.2):
            opening = self.pick(["[", "[", "[^"])
            return opening + "".join(self.member() for _ in range(self.random.randrange(4))) + "]"
        if self.chance(0.04):
            return self.pick(REFERENCES, everyday=6)
        if self.rarely(0.04):
            return self.pick([self.pick(CALLS), self.pick(NAMED_REFERENCES) % self.pick(NAMES)])
        return self.pick(ESCAPES, everyday=4) if self.chance(0.08) else self.pick(self.alphabet)

    def member(self) -> str:
        if self.rarely(0.15):
            mark = self.pick(list(":::::.="))
            return f"[{mark}{self.pick(['', '', '^'])}{self.pick(POSIX)}{mark}]"
        if self.rarely(0.15):
            return self.pick(ESCAPES + ANCHORS + REFERENCES + PUNCTUATION + ["-"] * 20)
        if self.chance(0.25):
            return self.pick(TYPES, everyday=11)
        ends = self.random.sample(self.alphabet, 2)
        return "-".join(ends if self.chance(0.1) else sorted(ends)) if self.chance(0.3) else ends[0]
