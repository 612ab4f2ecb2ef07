\name{predict.trimem}
\alias{predict.trimem}
\alias{fitted.trimem}
\alias{residuals.trimem}
\alias{wild_cells}
\title{Predict and Judge Rows}
\description{Says what a fit expects of each row, to which component it belongs, and whether it is garbage.}
\usage{
\method{predict}{trimem}(object, newdata = NULL,
        type = c("response", "component", "probability", "rows", "link", "class"),
        offset = NULL, ...)

\method{fitted}{trimem}(object, ...)

\method{residuals}{trimem}(object,
          type = c("response", "pearson", "deviance", "working"), ...)

wild_cells(object, newdata = NULL, offset = NULL)
}
\arguments{
\item{object}{A fit from \code{\link{trimem}} or \code{\link{read_trimem}}.}
\item{newdata}{The rows; by default, those that were fitted. Columns are matched by name, or by position if they have
  none. If it holds the response, that is judged too.}
\item{type}{What to return.}
\item{offset}{The offset of the new rows, unless the fit's formula or call says how to find it in them.}
\item{...}{Not used.}
}
\value{
By \code{type}:
\describe{
\item{\code{"response"}}{The expected response, which never uses the row's own. For
  \code{cbind(successes, failures)} it is the chance of a success, for \code{Surv} the median time, for several
  classes a matrix of their chances, and for clusters the component.}
\item{\code{"link"}}{The linear predictor: a matrix for a mixture, or for the log-odds of several classes.}
\item{\code{"class"}}{The likeliest class, as a factor.}
\item{\code{"component"}}{The most likely component, for a row that is set aside too.}
\item{\code{"probability"}}{A matrix of each component's probability, or each class's under \code{"multinomial"}. One
  logistic regression has one component, so this draws a warning: use \code{"response"}.}
\item{\code{"rows"}}{A data frame of all these, with \code{outlier}, \code{outlier_score}, an outlier's \code{reason}, the number of
  \code{wild_cells} and, for a regression, the \code{lower} and \code{upper} ends of a 90\% prediction interval.}
}
\code{fitted} is \code{predict} with its defaults, and \code{residuals} is the response less that.
The other types of residual are those of \code{\link{residuals.glm}}, for a Gaussian fit, or one binomial, Poisson, negative
binomial, gamma or Tweedie regression.

\code{wild_cells} lists the cells that lie far outside their columns, and so count as holes: each one's \code{row},
\code{column}, \code{value}, and the value \code{expected} from the rest of its row.
}
\examples{
fit <- trimem(Ozone ~ Temp + Wind, data = airquality)
predict(fit, data.frame(Temp = 85, Wind = c(6, NA)), type = "rows")
}
