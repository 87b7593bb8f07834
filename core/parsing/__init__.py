"""Text, tables, numbers and dates as people save them."""
