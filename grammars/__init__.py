"""The built-in grammars, one folder a language. They are compiled, never installed."""
