using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Matrices;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>Experts' matrices, with rows and columns in the order of the rule ids.</summary>
internal sealed record Comparisons(
    IReadOnlyList<string> RuleIds, IReadOnlyList<ComparisonMatrix> Experts, IReadOnlyList<Warning> Warnings);

/// <summary>
/// Reads AHP matrices: one for each file or worksheet, or several under each other. The server checks reciprocity.
/// </summary>
internal static class MatrixReader
{
    /// <exception cref="SheetException">With every fault of every file.</exception>
    public static Comparisons Read(params IEnumerable<ImportSheetRequest> files)
    {
        List<string> ruleIds = [];
        List<ComparisonMatrix> experts = [];
        List<Warning> warnings = [];
        List<SheetFault> faults = [];
        foreach (var file in files)
        {
            try
            {
                var findings = new Findings(file.FileName);
                experts.AddRange(Read(file, ruleIds, findings));
                warnings.AddRange(findings.Warnings(Language.English));
            }
            catch (SheetException refusal)
            {
                faults.AddRange(refusal.Faults);
            }
        }

        return faults.Count == 0 ? new Comparisons(ruleIds, experts, warnings) : throw new SheetException(faults);
    }

    /// <summary>The first matrix of all fills in the rule ids, and the others must have the same.</summary>
    private static List<ComparisonMatrix> Read(ImportSheetRequest file, List<string> ruleIds, Findings findings)
    {
        List<ComparisonMatrix> experts = [];
        var grids = Grid.Load(file, findings);
        foreach (var grid in grids)
        {
            findings.Worksheet = grid.Worksheet;
            var blocks = MatrixBlock.FindAll(grid.Rows, findings);
            if (blocks.Count == 0)
            {
                findings.Warn("WORKSHEET_SKIPPED", null);
            }

            foreach (var (index, block) in blocks.Index())
            {
                ruleIds.AddRange(ruleIds.Count == 0 ? block.RuleIds : []);
                var matrix = block.ToMatrix(ruleIds);
                var name = grids.Count > 1 ? $"{findings.File} [{grid.Worksheet}]" : findings.File;
                matrix.Name = blocks.Count > 1 ? $"{name} #{index + 1}" : name;
                experts.Add(matrix);
            }
        }

        findings.ThrowIfFaulty();
        findings.Worksheet = null;
        return experts.Count > 0 ? experts : throw findings.Refusal(
            "No comparison matrix was found.", "Put the rule ids, such as C1 and C2, across the top and down the left side.");
    }
}
