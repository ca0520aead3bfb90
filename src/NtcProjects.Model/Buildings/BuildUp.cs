using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Buildings;

/// <summary>The layers of a floor, a roof or a wall, whose weight is a panel's load.</summary>
/// <param name="Partitions">The weight of the partition walls, in kN per metre of wall.</param>
public sealed record BuildUp(Map<Layer> Layers = default, double Partitions = 0)
{
    /// <summary>kN/m. Heavier partitions are loads where they stand (3.1.3).</summary>
    public const double HeaviestPartitions = 5;

    /// <summary>g2 of 3.1.3, in kN/m²: 0.4 for each kN/m, or part of one.</summary>
    public double PartitionLoad => Math.Ceiling(Partitions) * 2 / 5;

    /// <summary>kN/m² of the panel's own surface.</summary>
    public double Total => Layers.Values.Sum(layer => layer.Total) + PartitionLoad;
}

/// <summary>A thickness in mm with a unit weight in kN/m³, or a load in kN/m².</summary>
public sealed record Layer(double? Thickness = null, double? Weight = null, double? Load = null)
{
    /// <summary>kN/m².</summary>
    public double Total => Load ?? Thickness * Weight / 1000 ?? 0;
}
