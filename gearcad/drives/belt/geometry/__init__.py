"""The numbers of pulleys and of belt drives."""
