"""Methods for hull-girder loads, in still water and in waves."""
