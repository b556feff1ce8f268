"""For each check of each rule set, a ship that fails it alone by 2 %, and its twin that passes by 2 %.

`table` says which ship breaks which check, `ships` describes them, and `by_hand` fixes the 2 % without the reference.
"""
