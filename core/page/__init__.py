"""The catalogue, the inputs, Solution and Practice, as a function of a request: see `draw.reply_to`."""
