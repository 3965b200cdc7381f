# The limn command.
