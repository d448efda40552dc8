start n bari.
n bari -> n bar, empty.
