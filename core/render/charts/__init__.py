"""Charts: their numbers (the plots), the rows that Vega is fed, and the few layouts that show them."""
