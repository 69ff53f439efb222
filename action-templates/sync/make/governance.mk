# Each target runs what CI runs. Pass more flags as in `make test ARGS='--stack go'`.
GOVERNANCE ?= governance

# A gate that called one of these targets would start itself again without end.
ifeq ($(GOVERNANCE_MAKE),$(CURDIR))
QA = $(error A gate of `governance qa` runs `make $@`, which runs the gate. Name the tool's own command under `qa.gates` in the policy)
else
QA = GOVERNANCE_MAKE='$(CURDIR)' $(GOVERNANCE) qa
endif

.PHONY: help setup qa lint format types test security spelling package

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "%-10s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

setup: ## Install the dependencies and the tools
	$(QA) setup $(ARGS)

qa: ## Run every gate
	$(QA) $(ARGS)

lint: ## Lint, and check the formatting
	$(QA) --only lint $(ARGS)

format: ## Repair what the linters can
	$(QA) --only lint --fix $(ARGS)

types: ## Check the types, or compile
	$(QA) --only types $(ARGS)

test: ## Run the tests
	$(QA) --only tests $(ARGS)

security: ## Audit the dependencies
	$(QA) --only security $(ARGS)

spelling: ## Check the spelling
	$(QA) --only spelling $(ARGS)

package: ## Build what is shipped
	$(QA) --only package $(ARGS)
