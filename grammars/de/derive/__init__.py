"""The steps that turn packaged dictionaries into data/. Only refresh.py uses them."""
