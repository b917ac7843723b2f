; A per-user installer, which needs no administrator. windows.sh defines VERSION, STAGE and OUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
; Most of the program is models that are already compressed, so a slower method gains little.
SetCompressor zlib

!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Eisaku"
!define CLASSES "Software\Classes"

Name "Eisaku"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\Eisaku"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation
BrandingText "Eisaku ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Eisaku"
VIAddVersionKey /LANG=0 FileDescription "Eisaku setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Eisaku developers"

!define MUI_ICON "${STAGE}/eisaku.ico"
!define MUI_UNICON "${STAGE}/eisaku.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\eisaku.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(WorkStays)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_LICENSE "${STAGE}/licence.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The installer follows the system's language, and falls back on the first.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese

LangString Lesson ${LANG_ENGLISH} "Eisaku lesson"
LangString Lesson ${LANG_JAPANESE} "Eisaku の教材"
LangString WorkStays ${LANG_ENGLISH} "Eisaku will be removed. Your drafts, lessons, word lists and corpora are kept."
LangString WorkStays ${LANG_JAPANESE} "Eisaku を削除します。下書き・教材・単語帳・コーパスは残ります。"
LangString StillRunning ${LANG_ENGLISH} "Eisaku is running. Close it, then choose Retry."
LangString StillRunning ${LANG_JAPANESE} "Eisaku が起動しています。終了してから「再試行」を選んでください。"

; Windows cannot delete a running program, which makes deleting it the test.
!macro RemoveProgram
	retry:
	ClearErrors
	Delete "$INSTDIR\eisaku.exe"
	IfErrors 0 removed
	MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY retry
	Abort
	removed:
!macroend

!macro RefreshFileTypes
	System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
	!insertmacro RemoveProgram
	SetOutPath "$INSTDIR"
	File /r "${STAGE}/Eisaku/*"
	WriteUninstaller "$INSTDIR\uninstall.exe"
	CreateShortcut "$SMPROGRAMS\Eisaku（英作）.lnk" "$INSTDIR\eisaku.exe"

	WriteRegStr HKCU "${CLASSES}\.eisaku" "" "Eisaku.Lesson"
	WriteRegStr HKCU "${CLASSES}\Eisaku.Lesson" "" "$(Lesson)"
	WriteRegStr HKCU "${CLASSES}\Eisaku.Lesson\DefaultIcon" "" "$INSTDIR\eisaku.exe,0"
	WriteRegStr HKCU "${CLASSES}\Eisaku.Lesson\shell\open\command" "" '"$INSTDIR\eisaku.exe" "%1"'
	!insertmacro RefreshFileTypes

	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Eisaku（英作）"
	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\eisaku.exe"
	WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Eisaku developers"
	WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
	WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
	WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
	WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; Only what was installed is deleted, by name: the user may keep files in this folder.
Section Uninstall
	!insertmacro RemoveProgram
	Delete "$INSTDIR\eisaku-cli.exe"
	Delete "$INSTDIR\NOTICES.txt"
	Delete "$INSTDIR\packs\Tatoeba.seed"
	Delete "$INSTDIR\uninstall.exe"
	RMDir "$INSTDIR\packs"
	RMDir "$INSTDIR"
	Delete "$SMPROGRAMS\Eisaku（英作）.lnk"
	DeleteRegKey HKCU "${CLASSES}\.eisaku"
	DeleteRegKey HKCU "${CLASSES}\Eisaku.Lesson"
	DeleteRegKey HKCU "${UNINSTALL_KEY}"
	!insertmacro RefreshFileTypes
SectionEnd
