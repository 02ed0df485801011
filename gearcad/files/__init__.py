"""Reading design files and tables as people save them, and writing the result folder."""
