"""The varieties of English, each of which states only how it differs from General American."""
