using System.Runtime.CompilerServices;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>Duties that stay together in a move. The last may take another variant, and so other rest days.</summary>
internal record struct Piece(int First, int Last, int Length, int LastVariant);

/// <summary>Every move is the same thing: the tour cut into pieces, listed in their new order.</summary>
internal struct Move
{
    public const int MostPieces = 4;

    public PieceList Pieces;
    public int Count;

    [InlineArray(MostPieces)]
    internal struct PieceList
    {
        private Piece _element;
    }
}
