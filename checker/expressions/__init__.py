"""The language of rules: arithmetic and logic over values that may be only partly known."""
