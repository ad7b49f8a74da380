namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>Whole periods of a grid that follow each other, perhaps round its end. Places in it count from 0.</summary>
internal readonly record struct Section(int Start, int Length, int GridLength)
{
    public int Cell(int place) => Start + place - (Start + place >= GridLength ? GridLength : 0);
}
