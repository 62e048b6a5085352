"""Inflection tables, from a lemma and the forms that its line attests."""
