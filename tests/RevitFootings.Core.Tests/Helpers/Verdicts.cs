using RevitFootings.Core.Foundations;

namespace RevitFootings.Core.Tests;

/// <summary>What a design came to.</summary>
internal static class Verdicts
{
    /// <summary>In the unit in which it is shown.</summary>
    public static double ValueOf(this FoundationDesign design, string id) => Assert.Single(design.Values, value => value.Id == id) is var found ? found.Unit.Show(found.Value) : 0;

    /// <summary>In cm².</summary>
    public static double Needs(this FoundationDesign design, string role) => 1e4 * design.SteelOf(role).Required;

    /// <summary>In kN·m.</summary>
    public static double MomentOf(this FoundationDesign design, string role) => 1e3 * design.SteelOf(role).Moment;

    public static void FailsOn(this FoundationDesign design, string id)
    {
        Assert.Equal(DesignStatus.Fails, design.Status);
        Assert.True(design.CheckOf(id).Fails, CageAssert.Describe(design));
    }

    public static void IsRefused(this FoundationDesign design, string id)
    {
        Assert.Equal(DesignStatus.NotDesigned, design.Status);
        design.Says(id);
    }

    public static void Passes(this FoundationDesign design) => Assert.True(design.Status == DesignStatus.Ok, CageAssert.Describe(design));
}
