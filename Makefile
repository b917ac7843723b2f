# Every target does its own set-up. Only models and eval read the data folder.
DATA ?= ../shared/data
MEASURE ?= $(DATA)/../tools/measure
PREFIX ?= $(HOME)/.local

# The ci tag swaps Fyne's window for its test driver, so these need no C compiler or display.
HEADLESS := CGO_ENABLED=0 GOFLAGS="$(shell go env GOFLAGS) -tags=ci"
LINT_VERSION := v2.15.0
LINT := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/eisaku/tools/golangci-lint-$(LINT_VERSION)/golangci-lint
NEED := sh .ci/need
# In order: each may use the models before it.
TRAINERS := engine/train/english engine/train/counts engine/train/spelling engine/train/countability \
	engine/train/checker japanese/train engine/train/nophrase engine/train/phrases \
	engine/train/vocabulary engine/train/slash

.PHONY: run window cli font install test test-window test-arm64 test-race lint bench models eval \
	package-linux package-windows package-macos test-windows-package check-darwin check-workflows

run: window
	bin/eisaku

window: font
	$(NEED) window
	go build -o bin/eisaku ./app

cli: font
	$(HEADLESS) go build -o bin/eisaku-cli ./app

font:
	sh resources/fonts/fetch.sh

install: window cli
	mkdir -p "$(PREFIX)/bin"
	install -m 755 bin/eisaku bin/eisaku-cli "$(PREFIX)/bin"

test: font
	$(HEADLESS) go test ./...

test-window: window
	$(NEED) display
	EISAKU_BINARY="$(CURDIR)/bin/eisaku" CGO_ENABLED=0 go test -count=1 -tags ci,window ./app/internal/ui/e2e

# The two tests that train would take minutes under emulation.
test-arm64:
	$(NEED) qemu
	GOARCH=arm64 $(HEADLESS) go test -exec qemu-aarch64 -skip Training ./engine/internal/neural/...

test-race: font
	go test -race -tags ci ./...

lint: $(LINT)
	@unformatted=$$(gofmt -l app engine japanese resources); \
		test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(HEADLESS) go build ./...
	CGO_ENABLED=0 go vet -tags ci,window ./...
	CGO_ENABLED=0 "$(LINT)" run --build-tags ci,window

$(LINT):
	CGO_ENABLED=0 GOBIN="$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

bench: font
	$(HEADLESS) go test -p 1 -run '^$$' -bench . -benchmem ./...

models:
	$(NEED) models
	set -e; for trainer in $(TRAINERS); do $(HEADLESS) go run ./$$trainer build -data "$(DATA)"; done

eval: cli
	$(NEED) models
	set -e; for trainer in $(filter-out %/checker,$(TRAINERS)) engine/train/rules; do \
		echo "== $$trainer"; $(HEADLESS) go run ./$$trainer eval -data "$(DATA)"; done
	set -e; for task in check slash no lookup; do for method in default paper; do \
		echo "== $$task --method $$method"; "$(MEASURE)" $$task --data "$(DATA)" -- --method $$method; done; done

package-linux package-windows package-macos: package-%: font
	DATA="$(DATA)" bash resources/packaging/$*.sh

test-windows-package:
	bash resources/packaging/wine-test.sh

# The window needs a Mac to compile; everything else can be checked anywhere.
check-darwin:
	set -e; for arch in arm64 amd64; do GOOS=darwin GOARCH=$$arch $(HEADLESS) \
		go vet ./app ./app/internal/cli ./app/internal/store ./engine/... ./japanese/... ./resources/...; done

check-workflows:
	go run github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
