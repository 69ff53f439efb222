include governance.mk

# This repository's own targets go here.
