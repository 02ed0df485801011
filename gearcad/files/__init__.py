"""Reading design files and tables, as people save them."""
