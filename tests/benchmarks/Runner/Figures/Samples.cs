namespace Benchmarks;

/// <summary>Repeated measurements of one thing, in milliseconds.</summary>
internal sealed class Samples : List<double>
{
    public double Median
    {
        get
        {
            var sorted = this.Order().ToArray();
            return (sorted[(Count - 1) / 2] + sorted[Count / 2]) / 2;
        }
    }

    public string Range => $"{this.Min():N1} to {this.Max():N1}";
}
