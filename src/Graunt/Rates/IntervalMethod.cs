namespace Graunt;

/// <summary>A way to set confidence limits on a directly standardized rate.</summary>
public enum IntervalMethod
{
    /// <summary>Fay and Feuer (1997). It errs on the wide side, and holds with few deaths or none.</summary>
    Gamma,

    /// <summary>Dobson, Kuulasmaa, Eberle and Scherer (1991). It needs about ten deaths; with none it is not defined, and the gamma limits stand in.</summary>
    Dobson,
}
