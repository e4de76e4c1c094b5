namespace RevitFootings.Core.Reporting;

/// <summary>A demand held against a capacity.</summary>
internal readonly record struct Ratio(double Demand, double Capacity)
{
    /// <summary>The utilisation reported where there is no capacity at all, since files hold no infinity.</summary>
    public const double Ceiling = 999;

    /// <summary>Absorbs rounding, so that a depth of exactly (B − b)/4 is rigid.</summary>
    private const double Tolerance = 1e-9;

    public Ratio(Term demand, Term capacity)
        : this(demand.Value, capacity.Value)
    {
    }

    /// <summary>Finite, and failing when either side is not a number.</summary>
    public double Utilisation =>
        double.IsNaN(Demand) || double.IsNaN(Capacity) || Capacity < 0 ? Ceiling
        : Demand <= 0 ? 0
        : Demand >= Ceiling * Capacity ? Ceiling
        : Demand / Capacity is var ratio && ratio is > 1 and <= 1 + Tolerance ? 1
        : ratio;

    public bool Passes => Utilisation <= 1;

    /// <summary>Where neither has any capacity, the greater demand is the one to provide for.</summary>
    public bool IsWorseThan(Ratio other) => Utilisation is var use && (use > other.Utilisation || (use == Ceiling && Demand > other.Demand));
}
