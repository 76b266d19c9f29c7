declare function loadCroner(): typeof import('croner')
export = loadCroner
