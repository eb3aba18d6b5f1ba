"""Each drawing format becomes the same Sheet."""
