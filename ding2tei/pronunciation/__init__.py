"""IPA for headwords, from eSpeak NG."""
