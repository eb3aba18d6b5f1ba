"""What reading a drawing file gives, whatever its format."""

from dataclasses import dataclass, field

from checker.model.sheet import Sheet
from checker.model.submission import Diagnostic


@dataclass
class Drawing:
    sheets: list[Sheet] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)
