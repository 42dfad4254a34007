"""From users' files to text: encodings, records and markup."""
