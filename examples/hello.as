// The smallest program: a plain script.
trace("Hello, world!");
