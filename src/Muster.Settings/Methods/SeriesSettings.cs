using Muster.Forecasting;

namespace Muster.Settings;

/// <summary>Settings that forecast a series with any of the models of <c>muster forecast</c>.</summary>
internal interface ISeriesSettings
{
    const string AboutModel = "The series model, as `muster forecast --model` takes it.";
    const string AboutLog = "Whether to fit the logarithm.";

    static Word Auto => new("auto", default);

    Word Model { get; }

    bool Log { get; }

    Place Place { get; }

    Place PlaceOfModel => Model.Place == default ? Place : Model.Place;

    Forecasting.ForecastModel Parse() => ModelText.Parse(Model.Text, Log, PlaceOfModel);
}
