# Shared by the packaging scripts, which run from the project's root.
set -euo pipefail

version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
here=resources/packaging
mkdir -p dist

# fresh_stage NAME empties and names the folder in which a package is put together.
fresh_stage() {
	stage=$PWD/.work/package/$1
	rm -rf "$stage"
	mkdir -p "$stage"
}

# fill TEMPLATE prints a file of this folder with the version filled in.
fill() {
	sed "s/@VERSION@/$version/g; s/@VERSION_COMMAS@/${version//./,},0/g" "$here/$1"
}

# write_notices FILE gathers every licence that must travel with the program for the current GOOS.
write_notices() {
	[ -f .work/pdfium-notices.txt ] || bash "$here/pdfium-notices.sh"
	{
		cat LICENSE
		printf '\n\n# Data\n\n'
		cat resources/notices/credits.md resources/notices/terms.md
		printf '\n\n# Noto Sans JP\n\n'
		cat resources/fonts/files/licence.txt
		if [ -f /usr/share/doc/edict/copyright ]; then
			printf '\n\n# EDICT\n\n'
			cat /usr/share/doc/edict/copyright
		fi
		{
			echo "Go $(go env GOROOT)"
			CGO_ENABLED=1 go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./app | sort -u
		} | while read -r name dir; do
			printf '\n\n# %s\n' "$name"
			find "$dir" -maxdepth 3 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
				! -name '*.go' ! -path '*/testdata/*' ! -path "$(go env GOROOT)/*/*" | sort | while read -r file; do
				printf '\n'
				cat "$file"
			done
		done
		cat .work/pdfium-notices.txt
	} >"$1"
}

# bundle_examples FOLDER adds the example sentences, if the data folder is there.
bundle_examples() {
	if [ ! -d "${DATA:-}/parallel" ]; then
		echo "No data folder: the package will have no example sentences." >&2
		return
	fi
	sh .ci/need xz-utils
	[ -f .work/Tatoeba.seed ] ||
		env -u GOOS -u GOARCH CGO_ENABLED=0 go run ./engine/train/counts examples -data "$DATA" -o .work/Tatoeba.seed
	mkdir -p "$1/packs"
	cp .work/Tatoeba.seed "$1/packs/"
}
